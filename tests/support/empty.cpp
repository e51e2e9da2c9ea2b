// Gives a test folder without fixtures a library to hang its precompiled header on.
