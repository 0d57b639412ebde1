"""Benchmarks of Burrow: programs that make data, score records, and measure it beside its peers."""
