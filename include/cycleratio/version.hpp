#pragma once

// The builds read the version from these three lines.
#define CYCLERATIO_VERSION_MAJOR 1
#define CYCLERATIO_VERSION_MINOR 1
#define CYCLERATIO_VERSION_PATCH 0

/// For `#if`: 10203 in version 1.2.3.
#define CYCLERATIO_VERSION_NUMBER \
    (CYCLERATIO_VERSION_MAJOR * 10000 + CYCLERATIO_VERSION_MINOR * 100 + CYCLERATIO_VERSION_PATCH)

/// A string literal: "1.2.3" in version 1.2.3.
#define CYCLERATIO_VERSION                                                       \
    CYCLERATIO_DETAIL_DOTTED(CYCLERATIO_VERSION_MAJOR, CYCLERATIO_VERSION_MINOR, \
                             CYCLERATIO_VERSION_PATCH)

// In two steps, so that the numbers are quoted and not their names.
#define CYCLERATIO_DETAIL_DOTTED(x, y, z) CYCLERATIO_DETAIL_QUOTED(x, y, z)
#define CYCLERATIO_DETAIL_QUOTED(x, y, z) #x "." #y "." #z
