#include "core/io/sensors/hdf5_library.h"

#include <QLibrary>

namespace gaitdesk::hdf5 {
namespace {

QLibrary& library()
{
    static QLibrary instance;
    return instance;
}

bool load()
{
    for (const char* name : {"hdf5_serial", "hdf5"}) {
        for (const int version : {103, 200, 310, 320, -1}) {
            library().setFileNameAndVersion(name, version);
            if (library().load() && symbol("H5Sencode2") == nullptr && symbol("H5Dget_chunk_storage_size") == nullptr) {
                library().unload(); // Older than 1.10, with identifiers of another size.
            } else if (library().isLoaded()) {
                call("H5open");
                call("H5PLset_loading_state", 0U); // A file must not make us load its plug-ins.
                return true;
            }
        }
    }
    return false;
}

} // namespace

bool available()
{
    static const bool loaded = load();
    return loaded;
}

std::unique_lock<std::mutex> lock()
{
    static std::mutex mutex;
    std::unique_lock held(mutex);
    // For each thread: we report failures ourselves.
    call("H5Eset_auto2", defaults, static_cast<void*>(nullptr), static_cast<void*>(nullptr));
    return held;
}

QFunctionPointer symbol(const char* name)
{
    return library().resolve(name);
}

Id type(const char* name)
{
    return *reinterpret_cast<const Id*>(symbol(name));
}

Object::~Object()
{
    if (valid()) {
        call("H5Idec_ref", id_);
    }
}

} // namespace gaitdesk::hdf5
