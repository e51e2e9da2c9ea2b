#include "core/base/checksum.h"

#include "core/base/file_errors.h"

#include <QFile>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <bcrypt.h>
#else
#include <openssl/evp.h>
#endif

namespace gaitdesk {
namespace {

/// These libraries use the processor's SHA instructions; QCryptographicHash in Qt 6.4 does not.
class Sha256 {
public:
    Q_DISABLE_COPY_MOVE(Sha256)
#ifdef Q_OS_WIN
    Sha256()
    {
        if (BCryptOpenAlgorithmProvider(&provider_, BCRYPT_SHA256_ALGORITHM, nullptr, 0) < 0 ||
            BCryptCreateHash(provider_, &hash_, nullptr, 0, nullptr, 0, 0) < 0) {
            throw std::bad_alloc();
        }
    }
    ~Sha256()
    {
        BCryptDestroyHash(hash_);
        BCryptCloseAlgorithmProvider(provider_, 0);
    }
    void add(char* bytes, qint64 size)
    {
        BCryptHashData(hash_, reinterpret_cast<PUCHAR>(bytes), size, 0);
    }
    void finish(unsigned char* digest)
    {
        BCryptFinishHash(hash_, digest, 32, 0);
    }

private:
    BCRYPT_ALG_HANDLE provider_ = nullptr;
    BCRYPT_HASH_HANDLE hash_ = nullptr;
#else
    Sha256()
    {
        EVP_DigestInit_ex(hash_, EVP_sha256(), nullptr);
    }
    ~Sha256()
    {
        EVP_MD_CTX_free(hash_);
    }
    void add(const char* bytes, qint64 size)
    {
        EVP_DigestUpdate(hash_, bytes, size);
    }
    void finish(unsigned char* digest)
    {
        EVP_DigestFinal_ex(hash_, digest, nullptr);
    }

private:
    EVP_MD_CTX* hash_ = EVP_MD_CTX_new();
#endif
};

} // namespace

QString fileSha256(const QString& path)
{
    Sha256 hash;
    QFile file(path);
    QByteArray block(1 << 18, Qt::Uninitialized);
    qint64 size = file.open(QIODevice::ReadOnly | QIODevice::Unbuffered) ? 0 : -1;
    while (size >= 0 && (size = file.read(block.data(), block.size())) > 0) {
        hash.add(block.data(), size);
    }
    if (size < 0) {
        throw cannotRead(path, file.errorString());
    }
    QByteArray digest(32, Qt::Uninitialized);
    hash.finish(reinterpret_cast<unsigned char*>(digest.data()));
    return QString::fromLatin1(digest.toHex());
}

} // namespace gaitdesk
