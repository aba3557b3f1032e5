version: 1
name: max6950
title: 5-digit LED display driver with blinking, SPI
extends: max6951

# It keeps all eight digit registers and can scan eight, but the last three have no driver.
display: {digits: 5}
