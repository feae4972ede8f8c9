"""Loads a user's Python with a small change to one of its files, which stays as it is on the disk.

CLIPCOUNT_CHANGES names a file. Its first line is the path of the file to change. Each further line is a change: its
offset and its length in bytes, and the new text, with a space after each number.
"""
import codecs
import os
import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Optional


class Changes:
    """If there is only one change, it is made from the start."""

    def __init__(self, listing: str) -> None:
        path, *self.lines = Path(listing).read_bytes().split(b"\n")
        self.file = os.path.realpath(os.fsdecode(path))
        self.source = Path(self.file).read_bytes().removeprefix(codecs.BOM_UTF8)
        self.chosen = 0 if len(self.lines) == 1 else None
        self.modules_before = set(sys.modules)
        usual_code = SourceFileLoader.get_code

        def code_for(loader: SourceFileLoader, name: str) -> Optional[CodeType]:
            if self.chosen is None or os.path.realpath(loader.path) != self.file:
                return usual_code(loader, name)
            offset, length, text = self.lines[self.chosen].split(b" ", 2)
            changed = self.source[:int(offset)] + text + self.source[int(offset) + int(length):]
            code: CodeType = compile(changed, loader.path, "exec", dont_inherit=True)
            return code

        setattr(SourceFileLoader, "get_code", code_for)

    def choose(self, number: int) -> None:
        """The user's modules are forgotten, so that they are imported again. Installed libraries cannot have copied
        anything from the changed file, unless they lie beside it."""
        self.chosen = number
        libraries = os.path.dirname(os.__file__) + os.sep, "-packages" + os.sep
        for name in set(sys.modules) - self.modules_before:
            file = getattr(sys.modules[name], "__file__", None) or ""
            is_beside = file.startswith(os.path.dirname(self.file) + os.sep)
            if file.endswith(".py") and (is_beside or not any(part in file for part in libraries)):
                del sys.modules[name]
