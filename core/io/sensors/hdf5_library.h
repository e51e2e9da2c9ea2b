#pragma once

#include <QString>

#include <cstdint>
#include <mutex>

/// The HDF5 library, 1.10 or later. It is loaded when first needed: linked, it would bring in some thirty other
/// libraries and slow the start of every command.
namespace gaitdesk::hdf5 {

using Id = std::int64_t; ///< hid_t. Negative after a failure.
using Size = std::uint64_t;
inline constexpr Id defaults = 0;

/// Whether the library is installed. Nothing else here may be used if it is not.
bool available();

/// Hold this throughout: most builds of the library are not thread-safe.
std::unique_lock<std::mutex> lock();

QFunctionPointer symbol(const char* name);

/// The arguments must have the types of the C declaration.
template <typename Result = int, typename... Arguments>
Result call(const char* name, Arguments... arguments)
{
    return reinterpret_cast<Result (*)(Arguments...)>(symbol(name))(arguments...);
}

/// A predefined type such as "H5T_NATIVE_DOUBLE_g".
Id type(const char* name);

/// An open file, group, dataset, attribute, space or type.
class Object {
public:
    explicit Object(Id id) : id_(id) {}
    ~Object();
    Q_DISABLE_COPY_MOVE(Object)

    [[nodiscard]] Id id() const { return id_; }
    [[nodiscard]] bool valid() const { return id_ >= 0; }

private:
    Id id_;
};

} // namespace gaitdesk::hdf5
