// The libFuzzer target. GAITDESK_FUZZ_FORMAT names the parser; without it, every probe and parser is reached.

#include "tests/fuzz/read_anything.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const QByteArray format = qgetenv("GAITDESK_FUZZ_FORMAT");
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    if (const QString flaw = gaitdesk::test::flawInReading(bytes, format); !flaw.isEmpty()) {
        qFatal("%s", qPrintable(flaw));
    }
    return 0;
}
