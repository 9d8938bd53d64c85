"""Released functions that the project no longer uses. `_moved.py` serves them by their names."""
