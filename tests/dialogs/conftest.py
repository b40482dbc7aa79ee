from tables.conftest import answers, document, parent, show, table

__all__ = ["answers", "document", "parent", "show", "table"]
