from figures.conftest import document, hands, views

__all__ = ["document", "hands", "views"]
