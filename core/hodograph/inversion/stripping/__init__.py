"""The direct method: layers are found from the top down, and stripped from the curves below."""
