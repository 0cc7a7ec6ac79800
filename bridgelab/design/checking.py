"""The way in: one bridge, one code."""

from collections.abc import Iterable
from dataclasses import replace

from bridgelab.core import BridgeLabError, Check, InputError, takes
from bridgelab.core.errors import look_up
from bridgelab.design import cages
from bridgelab.design.assessment import Assessment, Code, in_units
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.plausibility.review import review
from bridgelab.design.registry import CODES

_MOST_REASONS = 6


def _with_cages(bridge: Bridge, checks: Iterable[Check]) -> list[Check]:
    """The checks, with those of each bent's cage after the last of that bent's own."""
    listed = list(checks)
    for name, bent in zip(bridge.names, bridge.bents, strict=True):
        own = [i for i, check in enumerate(listed, 1) if f"{check.member},".startswith(f"{name},")]
        after = max(own, default=len(listed))
        listed[after:after] = cages.bent_checks(bent, name)
    return listed


def _likely_causes(findings: Iterable[Check]) -> str:
    """The distinct reasons, each under the first member that has it."""
    reasons: dict[str, str] = {}
    for check in findings:
        reasons.setdefault(check.note, f"{check.member}: {check.note}")
    more = len(reasons) - _MOST_REASONS
    shown = " ".join(list(reasons.values())[:_MOST_REASONS])
    return f"The input may be the cause. {shown}" + f" And {more} more." * (more > 0)


@takes()
def check_bridge(bridge: Bridge, code: Code | None = None) -> Assessment:
    """Run every check of a `code`, "sdc" or "iran", over a bridge that has a site for it.

    The default is the SDC if the bridge has its site, and otherwise the Iranian code. A
    requirement that the bridge lacks the data for is listed as not checked, and so is each value
    that is implausible.
    """
    sited = [name for name, each in CODES.items() if each.site(bridge)]
    if code is None and not sited:
        tables = " or ".join(f"an [{name}]" for name in CODES)
        raise InputError(f"The bridge has no site. Give it {tables} table.")
    chosen = look_up("code", sited[0] if code is None else code, CODES)
    if chosen.name not in sited:
        raise InputError(f"{code}: this table is missing, and the {chosen.title} needs its site.")
    findings, safe = review(bridge, chosen.name)
    try:
        found = chosen.assess(safe, chosen.site(safe))
    except BridgeLabError as error:
        if findings:
            error.args = (f"{error} {_likely_causes(findings)}",)
        raise
    checks = (*findings, *_with_cages(bridge, found.checks))
    left = "; ".join((*found.unexamined, chosen.out_of_scope))
    return replace(
        found,
        bridge=bridge,
        checks=tuple(in_units(check, bridge.units) for check in checks),
        assumptions=(*found.assumptions, f"Not examined: {left}."),
        code_title=chosen.title,
    )
