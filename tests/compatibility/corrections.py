"""What a release answered that was wrong, and is now answered otherwise. Its keys must still be there."""
from typing import Any


class Anything:
    """Stands for a recorded value that has been corrected."""

    def __repr__(self) -> str:
        return "anything"


ANYTHING = Anything()

# 0.1.0 counted our own thresholds, and a fitted algorithm, among the proofs.
WRONG_SENTENCES = {"The papers' own claims: 19 proved, 3 refuted."}


def only_keys(value: Any) -> Any:
    return {key: only_keys(item) for key, item in value.items()} if isinstance(value, dict) else ANYTHING


def corrected(value: Any) -> Any:
    if isinstance(value, list):
        return [corrected(item) for item in value]
    if not isinstance(value, dict):
        return ANYTHING if isinstance(value, str) and value in WRONG_SENTENCES else value
    # In 0.2.0 `branchless` misplaced far ends. Mending that changed its counts.
    return {key: only_keys(item) if key == "branchless" else corrected(item) for key, item in value.items()}
