#pragma once

#include "ui/document/exploration.h"

#include <QWidget>

#include <array>

class QPushButton;

namespace pricelot {

class Label;
class NumberField;

/// Type a policy, and read what it gives up. A decision that is left empty is at its best.
class WhatIfPanel : public QWidget {
    Q_OBJECT

public:
    explicit WhatIfPanel(Exploration& exploration);

    void refresh(const Scene& scene);

private:
    void readFields();

    Exploration& exploration_;
    std::array<NumberField*, 3> fields_{}; ///< In the order of `Decision`.
    QPushButton* clear_;
    Label* verdict_;
};

} // namespace pricelot
