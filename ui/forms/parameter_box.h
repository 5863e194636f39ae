#pragma once

#include "core/model/parameters.h"

#include <QComboBox>

namespace pricelot {

/// A choice among all the inputs. With `noneText`, also of none of them.
class ParameterBox : public QComboBox {
    Q_OBJECT

public:
    ParameterBox(const QString& name, std::optional<Parameter> chosen, const QString& noneText = {});

    [[nodiscard]] std::optional<Parameter> parameter() const;
    void setParameter(std::optional<Parameter> parameter);

private:
    int first_; ///< The index of the first parameter.
};

} // namespace pricelot
