"""The main window, its menus, and the dialogs that open a market."""
