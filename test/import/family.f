happy(ann).
happy(bob).
happy(fay).
