"""Scores the output of any aligner or masker."""
