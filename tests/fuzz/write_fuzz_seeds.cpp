// write_fuzz_seeds FOLDER: writes the seeds into a folder for each format.

#include "tests/fuzz/read_anything.h"
#include "tests/fuzz/seeds.h"

#include <QCoreApplication>
#include <QDir>

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QDir folder(QCoreApplication::arguments().value(1, "seeds"));
    int number = 0;
    for (const QByteArray& seed : gaitdesk::test::fuzzSeeds()) {
        const QString format = gaitdesk::test::formatKeyOf(seed);
        QFile file(folder.filePath(QString("%1/seed-%2").arg(format).arg(++number)));
        if (!folder.mkpath(format) || !file.open(QIODevice::WriteOnly) || file.write(seed) != seed.size()) {
            return 1;
        }
    }
    return 0;
}
