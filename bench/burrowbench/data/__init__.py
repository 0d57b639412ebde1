"""Makes genomes and reads."""
