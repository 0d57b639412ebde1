"""What the profile makes of Slurm's answers, with stand-ins for its commands."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

PROFILE = Path(__file__).resolve().parent.parent / "slurm"
WARNS = "echo warning: an old option >&2; "
FAILS = "echo error >&2; exit 1"


class SlurmProfileTest(unittest.TestCase):
    def status(self, **commands: str) -> str:
        with tempfile.TemporaryDirectory() as folder:
            for name, script in ({"squeue": FAILS, "sacct": FAILS, "scontrol": FAILS, "sleep": ":"} | commands).items():
                Path(folder, name).write_text(f"#!/bin/sh\n{script}\n")
                Path(folder, name).chmod(0o755)
            path = {"PATH": f"{folder}:{os.environ['PATH']}"}
            return subprocess.check_output([PROFILE / "job-status", "7;cluster"], env=path, cwd=folder, text=True).strip()

    def test_a_warning_is_no_state(self) -> None:
        self.assertEqual(self.status(squeue=WARNS + "echo COMPLETED"), "success")
        self.assertEqual(self.status(sacct=WARNS + "echo CANCELLED by 0"), "failed")

    def test_a_failure_to_answer_is_no_state(self) -> None:
        self.assertEqual(self.status(sacct="[ -f asked ] && echo COMPLETED && exit; touch asked; exit 1"), "success")
        self.assertEqual(self.status(), "running")

    def test_a_forgotten_job_has_failed_where_there_are_no_accounts(self) -> None:
        config = "echo 'AccountingStorageType   = accounting_storage/none'"
        self.assertEqual(self.status(scontrol=config, squeue='case "$*" in *--me) echo 17 ;; *) exit 1 ;; esac'), "failed")

    def test_both_profiles_say_the_same(self) -> None:
        older, newer = ((PROFILE / name).read_text() for name in ("config.yaml", "config.v8+.yaml"))
        for old, new in {
            "cluster:": "executor: cluster-generic\ncluster-generic-submit-cmd:",
            "cluster-status:": "cluster-generic-status-cmd:",
            "cluster-cancel:": "cluster-generic-cancel-cmd:",
            "restart-times:": "retries:",
        }.items():
            older = older.replace(old, new)
        self.assertEqual(*([line for line in text.splitlines() if line[0] != "#"] for text in (older, newer)))
