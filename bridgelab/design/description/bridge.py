"""A whole bridge, as plain data."""
# ruff: noqa: RUF009 (`key` makes a dataclass field)

from bisect import bisect_right
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any, Literal

from bridgelab.core import takes
from bridgelab.core.errors import InputError
from bridgelab.design.description.abutments import Abutment
from bridgelab.design.description.bents import Bent
from bridgelab.design.description.deck import Deck, ExpansionJoint
from bridgelab.design.description.keys import Part, key
from bridgelab.design.description.site import IranSite, SdcSite


@dataclass(frozen=True, kw_only=True, repr=False)
class Bridge(Part):
    """A deck on bents and two abutments, in N, mm, MPa and degrees.

    Supports are numbered from 1 at the first abutment, so the first bent is "Bent 2".
    Make a variant with `dataclasses.replace`, or with `with_bents`.
    """

    name: str = key("the bridge's name")
    deck: Deck = key("the deck")
    bents: tuple[Bent, ...] = key("one for each support between the abutments", default=())
    abutments: tuple[Abutment, Abutment] = key("the first and the last")
    expansion_joints: tuple[ExpansionJoint, ...] = key("hinges within spans", default=())
    sdc: SdcSite | None = key("the site for the SDC", default=None)
    iran: IranSite | None = key("the site for the Iranian code", default=None)
    units: Literal["SI", "US", "tonf"] = key("units of the results", default="SI")

    def _check(self) -> None:
        spans = self.deck.spans
        if len(self.bents) != len(spans) - 1:
            raise InputError(
                f"bents: there must be one fewer than the spans, so {len(spans) - 1}, "
                f"not {len(self.bents)}."
            )
        if len(self.abutments) != 2:
            raise InputError("abutments: give the first and the last.")
        for i, name in enumerate(self.names):
            if name in (*self.names[:i], *self.abutment_names):
                raise InputError(f"bents[{i + 1}].name: {name!r} is used twice.")
        if not self.bents and any(end.transverse == "shear keys" for end in self.abutments):
            raise InputError(
                "abutments.transverse: keys that break would leave a single span with nothing to "
                'hold it. Use "fixed" for keys that hold, or "spring".'
            )
        if self.deck.continuity == "simple":
            self._check_simple_spans()
        elif self.deck.joint_gap is not None:
            raise InputError("deck.joint_gap: is for simple spans. A hinge has its own gap.")
        taken = set()
        for i, joint in enumerate(self.expansion_joints, 1):
            if joint.span > len(spans) or joint.span in taken:
                raise InputError(
                    f"expansion_joints[{i}].span: must be from 1 to {len(spans)}, "
                    "with one joint to a span."
                )
            if joint.at > spans[joint.span - 1] - 100:
                raise InputError(f"expansion_joints[{i}].at: must lie inside span {joint.span}.")
            taken.add(joint.span)
        for number in range(len(self.frames)):
            self._check_held(number)

    def _check_simple_spans(self) -> None:
        if self.expansion_joints:
            raise InputError("expansion_joints: a hinge in a simple span would let it fall.")
        for i, bent in enumerate(self.bents, 1):
            if bent.connection != "bearings":
                raise InputError(f'bents[{i}].connection: simple spans sit on "bearings".')
        if any(end.transverse == "free" for end in self.abutments):
            raise InputError("abutments.transverse: a simple span must be held at both ends.")
        if self.bents and self.abutments[1].longitudinal == "fixed":
            # Held at both ends, the last span would pass its pier's load to the abutment.
            raise InputError(
                "abutments.longitudinal: a simple span slides at its end, so the last abutment "
                'cannot be "fixed". Fix the first alone, in [abutments.first].'
            )

    def _check_held(self, frame: int) -> None:
        bents = [self.bents[i] for i in self.frames[frame]]
        ends = [self.abutments[end] for end in self.abutments_of(frame)]
        if any(bent.connection != "sliding" for bent in bents):
            return
        if not any(end.longitudinal in ("fixed", "spring") for end in ends):
            part = "span" if self.deck.continuity == "simple" else "frame"
            raise InputError(
                f"{'abutments.longitudinal' if ends else 'bents'}: nothing holds {part} "
                f"{frame + 1} along the bridge. Fix it to a bent, or make an abutment "
                '"fixed" or "spring".'
            )

    @takes(station="mm")
    def frame_at(self, station: float) -> int:
        """The index of the frame at a station; at a break, the later one."""
        return bisect_right(list(self.joints), station)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The name of each bent."""
        return tuple(bent.name or f"Bent {i}" for i, bent in enumerate(self.bents, 2))

    @property
    def abutment_names(self) -> tuple[str, str]:
        return "Abutment 1", f"Abutment {len(self.bents) + 2}"

    @cached_property
    def stations(self) -> tuple[float, ...]:
        """The distance of every support, abutments included, along the deck."""
        return (0.0, *accumulate(self.deck.spans))

    @cached_property
    def joints(self) -> dict[float, ExpansionJoint | None]:
        """The breaks in the deck by station. Those between simple spans are `None`."""
        if self.deck.continuity == "simple":
            return dict.fromkeys(self.stations[1:-1])
        ordered = sorted(self.expansion_joints, key=lambda joint: joint.span)
        return {self.stations[joint.span - 1] + joint.at: joint for joint in ordered}

    @cached_property
    def frames(self) -> tuple[tuple[int, ...], ...]:
        """The indices of the bents of each frame, a length of deck between breaks."""
        owners = [self.frame_at(station) for station in self.stations[1:-1]]
        return tuple(
            tuple(i for i, owner in enumerate(owners) if owner == frame)
            for frame in range(len(self.joints) + 1)
        )

    @cached_property
    def extents(self) -> tuple[tuple[float, float], ...]:
        """The first and last station of each frame."""
        return tuple(pairwise((0.0, *self.joints, self.stations[-1])))

    def abutments_of(self, frame: int) -> list[int]:
        """Which abutments, 0 and 1, a frame rests on."""
        return [end for end, owner in enumerate((0, len(self.joints))) if owner == frame]

    def skew(self, index: int) -> float:
        """The skew of a bent, in degrees."""
        own = self.bents[index].skew
        return self.deck.skew if own is None else own

    def with_bents(self, *names: str, **changes: Any) -> "Bridge":
        """A copy with `changes` made to the named bents, or to all of them."""
        for name in set(names) - set(self.names):
            raise InputError(f"There is no bent {name!r}. Choose from: {', '.join(self.names)}.")
        bents = [
            replace(bent, **changes) if name in (names or self.names) else bent
            for name, bent in zip(self.names, self.bents, strict=True)
        ]
        return replace(self, bents=tuple(bents))

    def __repr__(self) -> str:
        return f"<Bridge {self.name!r} of {len(self.deck.spans)} spans>"
