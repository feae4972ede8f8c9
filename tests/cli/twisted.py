"""Runs the headers whose behaviour the environment variable TWIST chooses."""
import shlex
from pathlib import Path

TWISTS = Path(__file__).parent / "variants/twists.hpp"


class Twisted:
    def __init__(self, clipcount, twist, header=TWISTS):
        self.clipcount, self.header, self.env = clipcount, header, {"TWIST": twist}

    def json(self, command, *options, code=0):
        return self.clipcount.json(command, self.header, *options, code=code, env=self.env)

    def text(self, command, *options, code=0):
        return self.clipcount.run(command, self.header, *options, code=code, env=self.env).stdout

    def check(self, claim, *options, code=0):
        claim = claim.replace("(it)", f"({self.header})")
        return self.clipcount.json("check", claim, *options, code=code, env=self.env)

    def faults(self, *options):
        return self.refutation(*options)["faults"]

    def refutation(self, *options):
        """Each fault is replayed with the command that comes with it."""
        result = self.json("verify", *options, code=1)
        for fault in result["faults"]:
            is_wrong = fault["kind"].startswith("wrong")
            arguments = shlex.split(fault["commands"][0])[1:]
            [row] = self.clipcount.json(*arguments, code=0 if is_wrong else 1, env=self.env)["rows"]
            assert row["clipped"] != fault["expected"] if is_wrong else row["fault"] == fault["kind"]
        return result
