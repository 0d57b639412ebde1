"""The workflow's settings, and what follows from them for each lane."""
import math
import re
import shlex
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from sample_sheet import Lane


@dataclass(frozen=True)
class Settings:
    sheet: str
    reference: str
    format: str = "bam"
    chunks: int = 0
    chunk_gb: float = 4
    threads: int = 8
    platform: str = "auto"
    clip_adapters: bool = True
    mark_duplicates: bool = True
    targets: str = ""
    primers: str = ""
    umi: str = ""
    methylation: str = ""
    options: str = ""
    gtf: str = ""
    merge_options: str = ""
    burrow: str = ""

    @staticmethod
    def of(config: dict[str, Any]) -> "Settings":
        kinds = {field.name: field.type for field in fields(Settings)}
        for name in config.keys() - kinds.keys():
            raise ValueError(f"{name} is not a setting; those are {', '.join(kinds)}")
        if not {"sheet", "reference"} <= config.keys():
            raise ValueError("give --config sheet=FILE reference=FILE")
        settings = Settings(**{name: value_of(name, kinds[name], value) for name, value in config.items()})
        if settings.format not in ("bam", "cram"):
            raise ValueError("format must be bam or cram")
        if settings.chunks < 0 or settings.chunk_gb <= 0 or settings.threads < 1:
            raise ValueError("chunks, chunk_gb and threads must be positive")
        if not re.fullmatch(r"[\w.]*", settings.methylation):
            raise ValueError("methylation must be the ending of a file's name, such as bedGraph")
        if not Path(settings.reference).is_file():
            raise ValueError(f"the reference {settings.reference} is not a file")
        for file in settings.regions().values():
            if not file.is_file():
                raise ValueError(f"{file} is not a file")
        return settings

    def launcher(self) -> str:
        """That of the checkout or the installation that holds this file, unless another is named."""
        here = Path(__file__).resolve().parent
        own = (here.parent / "burrow", here / "../../../bin/burrow")
        return self.burrow or next((str(file.resolve()) for file in own if file.is_file()), "burrow")

    def chunks_of(self, lane: Lane) -> int:
        return self.chunks or max(1, math.ceil(sum(file.stat().st_size for file in lane.files) / (self.chunk_gb * 1e9)))

    def align_options(self) -> list[str]:
        return ["--platform", self.platform] + ["--clip-adapters"] * self.clip_adapters + self.umi_options() + self.gtf_options() + shlex.split(self.options)

    def umi_options(self) -> list[str]:
        return ["--umi", self.umi] * bool(self.umi)

    def gtf_options(self) -> list[str]:
        return ["--gtf", str(Path(self.gtf).absolute())] * bool(self.gtf)

    def regions(self) -> dict[str, Path]:
        return {flag: Path(file).absolute() for flag, file in (("--targets", self.targets), ("--primers", self.primers), ("--gtf", self.gtf)) if file}

    def analysis_options(self) -> list[str]:
        """Those of the merge, which sees a whole sample."""
        return [str(word) for pair in self.regions().items() for word in pair] + self.umi_options() + shlex.split(self.merge_options)

    def read_group(self, lane: Lane) -> str:
        return f"@RG\\tID:{lane.key}\\tSM:{lane.sample}\\tLB:{lane.sample}"


def value_of(name: str, kind: Any, given: Any) -> Any:
    if kind is not bool:
        return kind(given)
    if str(given).lower() not in ("true", "false"):
        raise ValueError(f"{name} must be true or false")
    return str(given).lower() == "true"


def stamp(*files: Path) -> list[str]:
    """As a rule's parameter, it makes the rule run again once a file has changed. No copy keeps the change time."""
    return [f"{facts.st_size} {facts.st_mtime_ns} {facts.st_ctime_ns}" for facts in map(Path.stat, files)]
