#pragma once

#include "core/studies/sweep.h"

#include <QObject>

namespace pricelot {

class ParameterBox;
class TextField;

/// The two controls that choose an input and its values. Until values are typed, they are chosen to suit the item.
class VariationRow : public QObject {
    Q_OBJECT

public:
    struct Options {
        QString name;
        std::optional<Parameter> parameter; ///< If it starts as none, it may be none.
        std::size_t usualCount;
        std::size_t mostValues;
    };

    VariationRow(QObject* parent, const Options& options);

    [[nodiscard]] QWidget* chooser() const;
    [[nodiscard]] QWidget* field() const;

    /// Throws `SheetError` if the typed values cannot be read.
    std::optional<Variation> variationFor(const Item& item);
    void setVariation(const std::optional<Variation>& variation);
    /// Lets the next item choose the values.
    void forgetValues();

signals:
    void changed();

private:
    Options options_;
    ParameterBox* box_;
    TextField* values_;
    std::vector<double> suggested_;
    bool isTyped_ = false;
};

} // namespace pricelot
