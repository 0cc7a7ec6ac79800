"""A whole bridge: its description, its frame model, and each code's checks of it."""

from typing import TYPE_CHECKING

from bridgelab._imports import on_demand

_HOMES = {
    "Abutment": "description.abutments",
    "AbutmentWall": "description.abutments",
    "Assessment": "assessment",
    "Bent": "description.bents",
    "BentCapacity": "model.pushover",
    "BentParts": "model.bents",
    "BoxGirder": "description.deck",
    "Bridge": "description.bridge",
    "BridgeModel": "model.assembly",
    "Cap": "description.bents",
    "ColumnJoint": "description.bents",
    "DeadLoads": "model.dead",
    "Deck": "description.deck",
    "DeckProperties": "description.deck",
    "DeckStrength": "description.deck",
    "ExpansionJoint": "description.deck",
    "Footing": "description.foundations",
    "IranSite": "description.site",
    "Piles": "description.foundations",
    "Push": "assessment",
    "SdcSite": "description.site",
    "Seat": "description.deck",
    "Shaft": "description.foundations",
    "Springs": "description.foundations",
    "bent_capacity": "model.pushover",
    "check_bridge": "checking",
    "dead_loads": "model.dead",
    "frame_model": "model.whole",
}
__all__ = list(_HOMES)

if TYPE_CHECKING:
    from bridgelab.design.assessment import Assessment as Assessment
    from bridgelab.design.assessment import Push as Push
    from bridgelab.design.checking import check_bridge as check_bridge
    from bridgelab.design.description.abutments import Abutment as Abutment
    from bridgelab.design.description.abutments import AbutmentWall as AbutmentWall
    from bridgelab.design.description.bents import Bent as Bent
    from bridgelab.design.description.bents import Cap as Cap
    from bridgelab.design.description.bents import ColumnJoint as ColumnJoint
    from bridgelab.design.description.bridge import Bridge as Bridge
    from bridgelab.design.description.deck import BoxGirder as BoxGirder
    from bridgelab.design.description.deck import Deck as Deck
    from bridgelab.design.description.deck import DeckProperties as DeckProperties
    from bridgelab.design.description.deck import DeckStrength as DeckStrength
    from bridgelab.design.description.deck import ExpansionJoint as ExpansionJoint
    from bridgelab.design.description.deck import Seat as Seat
    from bridgelab.design.description.foundations import Footing as Footing
    from bridgelab.design.description.foundations import Piles as Piles
    from bridgelab.design.description.foundations import Shaft as Shaft
    from bridgelab.design.description.foundations import Springs as Springs
    from bridgelab.design.description.site import IranSite as IranSite
    from bridgelab.design.description.site import SdcSite as SdcSite
    from bridgelab.design.model.assembly import BridgeModel as BridgeModel
    from bridgelab.design.model.bents import BentParts as BentParts
    from bridgelab.design.model.dead import DeadLoads as DeadLoads
    from bridgelab.design.model.dead import dead_loads as dead_loads
    from bridgelab.design.model.pushover import BentCapacity as BentCapacity
    from bridgelab.design.model.pushover import bent_capacity as bent_capacity
    from bridgelab.design.model.whole import frame_model as frame_model
else:
    __getattr__, __dir__ = on_demand(__name__, _HOMES)
