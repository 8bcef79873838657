// Gives the user back the macros that hide_macros.hpp set aside.

// <windows.h>
#pragma pop_macro("far")
#pragma pop_macro("hyper")
#pragma pop_macro("interface")
#pragma pop_macro("max")
#pragma pop_macro("min")
#pragma pop_macro("near")
#pragma pop_macro("pascal")
#pragma pop_macro("small")

// Qt
#pragma pop_macro("emit")
#pragma pop_macro("foreach")
#pragma pop_macro("forever")
#pragma pop_macro("signals")
#pragma pop_macro("slots")

// X11
#pragma pop_macro("Bool")
#pragma pop_macro("Complex")
#pragma pop_macro("False")
#pragma pop_macro("None")
#pragma pop_macro("Status")
#pragma pop_macro("Success")
#pragma pop_macro("True")
#pragma pop_macro("index")
