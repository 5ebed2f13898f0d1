"""A project's files, read into validated members and their sheets."""

from .loading import Chapter, Project, load_project
from .results import results_json

__all__ = ["Chapter", "Project", "load_project", "results_json"]
