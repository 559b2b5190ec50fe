package target

import (
	"context"
	"os"
	"time"

	"golang.org/x/tools/go/packages"
)

// listTimeout ends the wait for a go command that is stuck, as on a locked module cache.
const listTimeout = 10 * time.Second

// list asks the go command in dir for packages, under a -mod flag, without the
// network and without changing go.mod. It returns none if the command fails.
func list(dir, mod string, patterns ...string) []*packages.Package {
	ctx, cancel := context.WithTimeout(context.Background(), listTimeout)
	defer cancel()
	loaded, _ := packages.Load(&packages.Config{
		Context:    ctx,
		Mode:       packages.NeedName | packages.NeedFiles,
		Dir:        dir,
		BuildFlags: []string{"-mod=" + mod},
		Env:        append(os.Environ(), "GOPROXY=off", "GONOPROXY=none", "GOTOOLCHAIN=local", "GOPACKAGESDRIVER=off", "CGO_ENABLED=1"),
	}, patterns...)
	return loaded
}
