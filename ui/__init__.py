"""The desktop window. It is the only package that uses Qt."""
