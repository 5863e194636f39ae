#pragma once

#include "core/sales/sales_reader.h"

#include <QBuffer>

namespace pricelot::test {

inline Sales salesIn(QByteArray bytes, const SalesOptions& options = {}) {
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    Progress progress;
    return readSales(buffer, options, progress);
}

} // namespace pricelot::test
