// CYCLERATIO_PER_READER_BUILD is the readers' CYCLERATIO_PER_BUILD. Their code also depends on the
// optional libraries, and one unit of a program may be compiled with a library that another lacks.
#pragma once

#include <cycleratio/detail/namespaces.hpp>

#ifdef CYCLERATIO_WITH_LIBARCHIVE
#define CYCLERATIO_LIBARCHIVE_TAG _libarchive
#else
#define CYCLERATIO_LIBARCHIVE_TAG
#endif

#ifdef CYCLERATIO_WITH_UCHARDET
#define CYCLERATIO_UCHARDET_TAG _uchardet
#else
#define CYCLERATIO_UCHARDET_TAG
#endif

#ifdef CYCLERATIO_WITH_MATIO
#define CYCLERATIO_MATIO_TAG _matio
#else
#define CYCLERATIO_MATIO_TAG
#endif

#ifdef CYCLERATIO_WITH_NLOHMANN_JSON
#define CYCLERATIO_JSON_TAG _json
#else
#define CYCLERATIO_JSON_TAG
#endif

#define CYCLERATIO_PER_READER_BUILD                                                              \
    CYCLERATIO_JOIN_THREE(CYCLERATIO_JOIN_THREE(CYCLERATIO_PER_BUILD, CYCLERATIO_LIBARCHIVE_TAG, \
                                                CYCLERATIO_UCHARDET_TAG),                        \
                          CYCLERATIO_MATIO_TAG, CYCLERATIO_JSON_TAG)

namespace cycleratio::io::detail {

namespace CYCLERATIO_PER_READER_BUILD {}
using namespace CYCLERATIO_PER_READER_BUILD;

}  // namespace cycleratio::io::detail
