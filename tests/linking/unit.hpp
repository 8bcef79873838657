// Each source here is compiled twice: as the unit `first` and as the unit `second`.
#pragma once

#ifdef IS_SECOND_UNIT
#define THIS_UNIT second
#define OTHER_UNIT first
#else
#define THIS_UNIT first
#define OTHER_UNIT second
#endif

// Whether the unit got the right results.
namespace first {
bool works();
}
namespace second {
bool works();
}
