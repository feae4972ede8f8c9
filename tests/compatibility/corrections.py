"""What a release answered that was wrong, and is now answered otherwise. Its keys must still be there."""
from typing import Any


class Anything:
    """Stands for a recorded value that has been corrected."""

    def __repr__(self) -> str:
        return "anything"


ANYTHING = Anything()

WRONG_SENTENCES = {
    "The papers' own claims: 19 proved, 3 refuted.",  # 0.1.0 counted our thresholds and a fitted algorithm as proofs
    "Written from a description, without the paper:",  # 0.2.0 left out cohen-sutherland
}


def only_keys(value: Any) -> Any:
    return {key: only_keys(item) for key, item in value.items()} if isinstance(value, dict) else ANYTHING


def only_kind(example: Any) -> Any:
    return example and {**only_keys(example), "kind": example["kind"]}


def with_other_inputs(found: dict[str, Any]) -> dict[str, Any]:
    """The inputs of `stress` in 0.2.0 missed known faults. Others give other tallies and examples, but must give the
    same verdict, safe range and kinds of fault."""
    if "stress_inputs" in found:
        return {**found, "stress_inputs": ANYTHING, "counterexample": only_kind(found["counterexample"])}
    if "quirks" in found:
        extreme = {"inputs": ANYTHING, "faults": [only_kind(fault) for fault in found["extreme"]["faults"][:1]]}
        return {**found, "inputs": ANYTHING, "failing": ANYTHING, "largest_error": ANYTHING, "extreme": extreme,
                "counterexample": only_kind(found["counterexample"]),
                **{key: [only_kind(example) for example in found[key]] for key in ("faults", "quirks")}}
    return only_kind(found) if "pixels" in found else found


def corrected(value: Any) -> Any:
    if isinstance(value, list):
        return [corrected(item) for item in value]
    if not isinstance(value, dict):
        return ANYTHING if isinstance(value, str) and any(wrong in value for wrong in WRONG_SENTENCES) else value
    value = with_other_inputs(value)
    # In 0.2.0 `branchless` misplaced far ends. Mending that changed its counts.
    return {key: only_keys(item) if key == "branchless" else corrected(item) for key, item in value.items()}
