// A target needs a source file to hang its precompiled header on.
