"""Draws clipcount's figures from its JSON output. It counts nothing itself."""
