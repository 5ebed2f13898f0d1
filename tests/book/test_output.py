"""A book is replaced whole or not at all, and a chapter cannot keep a build busy."""

import errno
import os
import signal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from jinja2.exceptions import SecurityError

from calcdocs.book import BuildError, locking
from calcdocs.book.output import replace_output
from calcdocs.book.prose import budget

from ..own_projects import book_of, own_project, post, posts

NAMES = ("book.md", "book.pdf", "book.docx", "book.html", "results.json", "book-figures/0123456789ab.svg")


def write(folder, edition, names=NAMES):
    replace_output(folder, dict.fromkeys(names, edition), lambda path: False)


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def failing(monkeypatch, method, when, fail):
    real = getattr(Path, method)
    monkeypatch.setattr(Path, method, lambda path, *rest: (when(path) and fail(path), real(path, *rest))[1])


@pytest.mark.parametrize(
    ("method", "code", "says"),
    [("write_bytes", errno.ENOSPC, "No space"), ("replace", errno.EACCES, r"book\.pdf: .*open in a viewer")],
)
def test_a_full_disk_or_a_locked_pdf_leaves_the_previous_book(tmp_path, monkeypatch, method, code, says):
    def fail(path):
        raise OSError(code, os.strerror(code), str(path))

    write(tmp_path, b"old")
    failing(monkeypatch, method, lambda path: path.name == "book.pdf", fail)
    with pytest.raises(BuildError, match=says):
        write(tmp_path, b"new")
    assert contents(tmp_path) == dict.fromkeys(NAMES, b"old")


@pytest.mark.parametrize(("method", "left"), [("write_bytes", b"old"), ("replace", b"new")])
def test_ctrl_c_leaves_one_whole_book(tmp_path, monkeypatch, method, left):
    write(tmp_path, b"old")
    failing(monkeypatch, method, lambda path: path.name == "book.pdf", lambda _: signal.raise_signal(signal.SIGINT))
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a run in the background ignores it
    try:
        with pytest.raises(KeyboardInterrupt):
            write(tmp_path, b"new")
    finally:
        signal.signal(signal.SIGINT, before)
    assert contents(tmp_path) == dict.fromkeys(NAMES, left)


def test_builds_at_once_take_turns(tmp_path):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: write(tmp_path, bytes([n]), NAMES[: 2 + n % 4]), range(16)))
    (last,) = set(contents(tmp_path).values())
    assert set(contents(tmp_path)) == set(NAMES[: 2 + last[0] % 4])


def test_a_build_does_not_wait_for_ever(tmp_path, monkeypatch):
    monkeypatch.setattr(locking, "PATIENCE", 0)
    with locking.locked(tmp_path), pytest.raises(BuildError, match="another build"):
        write(tmp_path, b"new")


def test_what_a_killed_build_left_is_cleared(tmp_path):
    write(tmp_path / ".calcdocs-ab12cd34", b"old")
    write(tmp_path, b"new")
    assert contents(tmp_path) == dict.fromkeys(NAMES, b"new")


def test_nothing_is_written_through_a_link(tmp_path):
    write(tmp_path / "elsewhere", b"other")
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "book-figures").symlink_to(tmp_path / "elsewhere" / "book-figures")
    with pytest.raises(BuildError, match="link"):
        write(tmp_path / "out", b"new")
    assert contents(tmp_path / "elsewhere") == dict.fromkeys(NAMES, b"other")


DOUBLING = "{% set n = namespace(a='ab') %}{% for i in range(60) %}X{% endfor %}"


@pytest.mark.parametrize(
    "text",
    [
        "{% for a in range(999) %}{% for b in range(999) if false %}{% endfor %}{% endfor %}",
        "{% for a in [1] recursive %}{{ loop(range(999)) if loop.depth < 4 }}{% endfor %}",
        "{% macro f(n) %}{% if n %}{{ f(n - 1) }}{{ f(n - 1) }}{% endif %}{% endmacro %}{{ f(50) }}",
        *(
            DOUBLING.replace("X", f"{{% set n.a = {twice} %}}")
            for twice in ("n.a ~ n.a", "n.a + n.a", "[n.a, n.a]", "n.a.replace('a', n.a)", "'%s%s' % (n.a, n.a)")
        ),
        DOUBLING.replace("X", "{% set b %}{{ n.a }}{{ n.a }}{% endset %}{% set n.a = b %}"),
        "{{ 'a' | center(99999999) }}",
        "{{ 'a'.zfill(99999999) }}",
        "{{ '%99999999d' % 1 }}",
        "{{ '{:99999999}'.format(1) }}",
        "{{ 1 | round(99999999, 'ceil') }}",
    ],
)
def test_a_chapter_has_a_budget(monkeypatch, text):
    monkeypatch.setattr(budget, "STEPS", 5000)
    monkeypatch.setattr(budget, "CHARACTERS", 1_000_000)
    with pytest.raises(SecurityError, match=r"steps|too long"):
        budget.Sandbox().template(text).render()


def test_ordinary_templates_are_within_it():
    text = (
        "{% for k, v in {'b': 2, 'a': 1} | dictsort %}{{ loop.index }}/{{ loop.length }} {{ k ~ '%03d' % v }},"
        "{% else %}none{% endfor %}{{ 12345.678 | round(1) }} "
        "{{ ['x', 'y'] | map('upper') | join('-') }} {{ 7 % 4 + 1 }}"
    )
    assert budget.Sandbox().template(text).render() == "1/2 a001,2/2 b002,12345.7 X-Y 4"


def test_a_chapter_may_quote_an_id_in_full_width(tmp_path):
    book = book_of(own_project(tmp_path, posts(post("Ｐ１"), text="@Ｐ１.N_u、{{ members['Ｐ１'].N_u }}")))
    assert book.partition('class="prose"')[2].count('class="quote"') == 2
