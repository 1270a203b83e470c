# Makes d3dpipe.so a Winelib library as well, which Wine loads from any path.
@ extern __wine_unix_call_funcs
