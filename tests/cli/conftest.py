from output.conftest import command, project_file

__all__ = ["command", "project_file"]
