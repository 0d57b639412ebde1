"""Measures Burrow beside its peers."""
