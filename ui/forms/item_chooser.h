#pragma once

#include "ui/document/document.h"

#include <QComboBox>

namespace pricelot {

/// The names of the document's items, with the current one chosen.
class ItemChooser : public QComboBox {
    Q_OBJECT

public:
    explicit ItemChooser(Document& document);
};

} // namespace pricelot
