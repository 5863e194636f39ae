#pragma once

#include "core/model/parameters.h"

#include <QComboBox>

namespace pricelot {

/// A choice among the inputs of an item that can be varied. With `noneText`, also of none of them.
class ParameterBox : public QComboBox {
    Q_OBJECT

public:
    ParameterBox(const QString& name, std::optional<Parameter> chosen, QString noneText = {});

    /// Lists this item's inputs. If the chosen one is not among them, its place goes to the first that it uses.
    /// False in that case.
    bool listInputsOf(const Item& item);

    [[nodiscard]] std::optional<Parameter> parameter() const;
    void setParameter(std::optional<Parameter> parameter);

private:
    void list(const std::vector<Parameter>& inputs);

    QString noneText_;
    std::vector<std::optional<Parameter>> entries_;
};

} // namespace pricelot
