"""A draft of the book that is quick to make again after a small change."""

import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from types import TracebackType

from calcdocs.project import Project

from .building import Built, prove, render, to_pdf, typesetter_for, variables, volume_name, writer_for
from .errors import BuildError
from .formats.conversion import Converted, convert
from .formats.typeset import Typesetter
from .markdown import trace
from .output import write_files


class Preview:
    """Writes `preview.pdf` into `out`, and leaves the book there alone. Use it in a `with`."""

    def __init__(self, out: Path, trust: bool = False) -> None:
        self.out, self.trust = out, trust
        self._folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self._typesetters: dict[object, Typesetter] = {}

    def __enter__(self) -> "Preview":
        return self

    def __exit__(self, kind: object, error: object, traceback: TracebackType | None) -> None:
        self._folder.cleanup()

    def update(self, project: Project) -> Built:
        writer, root = writer_for(project, self.trust), Path(self._folder.name)
        volumes = [trace.unmarked(volume) for volume in render(writer)]
        write_files(root, {name: data for name, data in writer.files.items() if not (root / name).exists()})
        files = {}
        with ThreadPoolExecutor(1) as pool:
            proof = pool.submit(prove, writer.stored("\n".join(volumes)))
            for number, volume in enumerate(volumes, 1):
                key = number, tuple(writer.office.fonts.values())
                if key not in self._typesetters:
                    self._typesetters[key] = typesetter_for(writer, root)
                # An input hash on every page would make each of them new.
                converted = convert(volume, "typst", writer.templates, variables(writer, number, stamped=False))
                source = _in_files(converted, root, f"volume-{number}")
                pdf = to_pdf(writer, number, source, self._typesetters[key], writer.t("下書き DRAFT", "DRAFT"))
                files[self.out / volume_name("preview", number, "pdf")] = pdf
        built = Built(list(files), proof.result())
        self._write(files, project)
        return built

    def _write(self, files: dict[Path, bytes], project: Project) -> None:
        earlier = [*self.out.glob("preview.pdf"), *self.out.glob("preview-[0-9]*.pdf")]
        if inputs := [path for path in earlier if project.folder.has_read(path)]:
            raise BuildError(f"{inputs[0]} is one of the project's own files; choose another --out")
        try:
            self.out.mkdir(parents=True, exist_ok=True)
            for path, data in files.items():
                (partial := path.with_suffix(".part")).write_bytes(data)
                partial.replace(path)
            for path in {*earlier} - {*files}:
                path.unlink()
        except OSError as error:
            hint = "; use a viewer that does not lock its file" if isinstance(error, PermissionError) else ""
            raise BuildError(f"cannot write {error.filename2 or error.filename}: {error.strerror}{hint}") from None


def _in_files(converted: Converted, root: Path, stem: str) -> str:
    """A source that includes each section from a file of its own, so that Typst knows those that did not change."""
    (root / f"{stem}.typ").write_bytes(converted.before.encode("utf-8"))
    for n, section in enumerate(converted.sections):
        (root / f"{stem}-{n}.typ").write_bytes(f'#import "/{stem}.typ": *\n{section}'.encode())
    return replace(converted, sections=[f'#include "/{stem}-{n}.typ"' for n in range(len(converted.sections))]).text
