#pragma once

#include "core/table/table_reader.h"

#include <QMap>
#include <QStringList>

// Workbooks built from their XML, so that a test can say exactly what a file holds.
namespace pricelot::test {

using Parts = QMap<QString, QByteArray>;

QByteArray zipped(const Parts& parts);
Parts unzipped(const QByteArray& archive);

struct TabXml {
    QByteArray name;
    QByteArray rows;
    bool isHidden = false;
};

/// Style 0 is General; style 1 has the first of `formats`, and so on.
Parts xlsxParts(const QList<TabXml>& tabs, const QByteArrayList& formats = {}, const QByteArray& sharedTexts = {});
Parts odsParts(const QList<TabXml>& tabs);

/// The rows of plain CSV. What is a number without leading zeros becomes one.
QByteArray xlsxRows(const QByteArray& csv);
QByteArray odsRows(const QByteArray& csv);

/// The header and then each row, with bars between the cells.
QStringList linesOf(const QByteArray& file, const FileOptions& options = {});

} // namespace pricelot::test
