version = "0.1.0"
author = "The docmoor contributors"
description = "Boils water and brews tea, in simulation."
license = "MIT"
srcDir = "src"

requires "nim >= 1.6.0"
