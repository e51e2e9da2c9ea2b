#include "core/base/checksum.h"

#include "core/base/file_errors.h"

#include <QFile>

#include <openssl/evp.h>

#include <memory>

namespace gaitdesk {

// OpenSSL uses the processor's SHA instructions; QCryptographicHash in Qt 6.4 does not.
QString fileSha256(const QString& path)
{
    const std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> hash(EVP_MD_CTX_new(), EVP_MD_CTX_free);
    EVP_DigestInit_ex(hash.get(), EVP_sha256(), nullptr);
    QFile file(path);
    QByteArray block(1 << 18, Qt::Uninitialized);
    qint64 size = file.open(QIODevice::ReadOnly | QIODevice::Unbuffered) ? 0 : -1;
    while (size >= 0 && (size = file.read(block.data(), block.size())) > 0) {
        EVP_DigestUpdate(hash.get(), block.constData(), size);
    }
    if (size < 0) {
        throw cannotRead(path, file.errorString());
    }
    QByteArray digest(32, Qt::Uninitialized);
    EVP_DigestFinal_ex(hash.get(), reinterpret_cast<unsigned char*>(digest.data()), nullptr);
    return QString::fromLatin1(digest.toHex());
}

} // namespace gaitdesk
