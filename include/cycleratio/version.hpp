#pragma once

// Build scripts read this file as text, so each version is a literal. A test holds them equal.
#define CYCLERATIO_VERSION "1.2.0"
#define CYCLERATIO_VERSION_MAJOR 1
#define CYCLERATIO_VERSION_MINOR 2
#define CYCLERATIO_VERSION_PATCH 0

/// For `#if`: 10203 in version 1.2.3.
#define CYCLERATIO_VERSION_NUMBER \
    (CYCLERATIO_VERSION_MAJOR * 10000 + CYCLERATIO_VERSION_MINOR * 100 + CYCLERATIO_VERSION_PATCH)
