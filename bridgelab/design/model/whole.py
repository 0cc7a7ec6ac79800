"""The whole bridge's frame model, with the columns' stiffness at their dead load."""

from collections.abc import Sequence
from typing import Literal

from bridgelab.core import InputError, kinds, takes
from bridgelab.core.errors import unknown_name
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.model.assembly import BridgeModel, assemble
from bridgelab.design.model.columns import ColumnModel, cracked_column, gross_column, naming
from bridgelab.design.model.dead import dead_loads
from bridgelab.design.model.deck import ELEMENTS_PER_SPAN, Joints

Hinges = Literal["plastic", "fibre"]
ELEMENTS_PER_COLUMN = 3  # the least that SDC 5.2.2 allows


def column_models(bridge: Bridge, cracked: bool, hinges: Hinges | None = None) -> list[ColumnModel]:
    """A column for each bent."""
    columns, loads = [], dead_loads(bridge).columns
    for name, bent, load in zip(bridge.names, bridge.bents, loads, strict=True):
        with naming(name):
            columns.append(
                cracked_column(bent, bridge.deck, load, hinges) if cracked else gross_column(bent)
            )
    return columns


_ELEMENTS = kinds.COUNT.within(1, 50)


@takes(
    backfill_springs=kinds.STIFFNESS.or_zero,
    elements_per_span=_ELEMENTS,
    elements_per_column=_ELEMENTS,
)
def frame_model(
    bridge: Bridge,
    *,
    hinges: Hinges | None = None,
    joints: Joints | None = None,
    cracked: bool = True,
    backfill_springs: Sequence[float] | None = None,
    elements_per_span: int | None = None,
    elements_per_column: int | None = None,
) -> BridgeModel:
    """The frame model of a bridge: elastic, or with "plastic" or "fibre" `hinges` in the columns.

    `joints` says how expansion joints and backfill act. In "tension" they are open, apart from
    restrainers. In "compression" (the default without hinges) joints are shut and each abutment has
    half of its SDC stiffness, or of `backfill_springs`. "gaps" (the default with hinges) lets them
    open, close and yield. `cracked=False` gives gross sections and shear keys that hold.
    Unless told otherwise a span has four elements, or eight if it is the only one, and a column
    three: six if the deck slides on any bent, or one with fibre hinges.
    """
    joints = joints or ("gaps" if hinges else "compression")
    if hinges not in (None, "plastic", "fibre"):
        raise unknown_name("kind of hinge", hinges, ("plastic", "fibre"))
    if joints not in ("tension", "compression", "gaps"):
        raise unknown_name("state of the joints", joints, ("tension", "compression", "gaps"))
    if hinges and not cracked:
        raise InputError("A model with hinges is cracked.")
    if elements_per_span is None:  # or a quarter of a lone span would rest on its abutments
        elements_per_span = ELEMENTS_PER_SPAN * (1 if bridge.bents else 2)
    if elements_per_column is None:  # a pier that the deck slides on sways by its own mass
        slides = any(bent.connection == "sliding" for bent in bridge.bents)
        elements_per_column = 1 if hinges == "fibre" else ELEMENTS_PER_COLUMN * (1 + slides)
    return assemble(
        bridge,
        column_models(bridge, cracked, hinges),
        joints,
        cracked=cracked,
        keys_break=cracked,
        mesh=(elements_per_span, elements_per_column),
        backfill_springs=backfill_springs,
    )
