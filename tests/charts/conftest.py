from figures.conftest import default_picture_options, document, hands, views

__all__ = ["default_picture_options", "document", "hands", "views"]
