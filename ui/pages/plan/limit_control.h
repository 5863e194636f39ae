#pragma once

#include "ui/document/planning.h"

#include <QWidget>

namespace pricelot {

class TextField;
class ValueSlider;

/// A field and a slider for a limit that holds for the whole sheet.
class LimitControl : public QWidget {
    Q_OBJECT

public:
    LimitControl(Document& document, Parameter limit);

    /// `unlimitedUse` is what the items would take without any limit; the slider ends a little above it.
    void refresh(std::optional<double> unlimitedUse);

private:
    void set(const QString& typed);

    Document& document_;
    ParameterInfo info_; ///< With the slider's range for its usual one.
    TextField* field_;
    ValueSlider* slider_;
};

} // namespace pricelot
