# Builds a checkout for its atomport.bat, unless the last build is up to date. Each build is moved to
# target/launcher-windows, where other Maven runs leave it alone, and the file "current" there names the last.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$root = Split-Path $PSScriptRoot
$state = "$root/target/launcher-windows"

function Write-Message($text) {
    [Console]::Error.WriteLine("atomport: $text")
}

function Get-LastBuild {
    if ([IO.File]::Exists("$state/current")) { [IO.File]::ReadAllText("$state/current").Trim() } else { 'none' }
}

# Directories count, since deleting a source touches one.
function Test-Current {
    $begun = [IO.FileInfo] "$state/$(Get-LastBuild)/begun"
    if (-not $begun.Exists) { return $false }
    $sources = @([IO.FileInfo] "$root/pom.xml")
    foreach ($module in 'desugar', 'transpiler-core', 'validation', 'cli') {
        $sources += [IO.FileInfo] "$root/$module/pom.xml"
        $sources += ([IO.DirectoryInfo] "$root/$module/src/main").GetFileSystemInfos('*', 'AllDirectories')
    }
    foreach ($source in $sources) {
        if ($source.LastWriteTimeUtc -gt $begun.LastWriteTimeUtc) { return $false }
    }
    $true
}

# The system lets go of the lock when its holder ends.
function Lock-State {
    $most = if ($env:ATOMPORT_BUILD_WAIT) { [int] $env:ATOMPORT_BUILD_WAIT } else { 900 }
    for ($waited = 0; ; $waited++) {
        try {
            return [IO.File]::Open("$state/lock", 'OpenOrCreate', 'ReadWrite', 'None')
        } catch [IO.IOException] {
            if ($waited -ge $most) { throw "gave up waiting for the build that holds $state/lock" }
            if ($waited -eq 0) { Write-Message 'waiting for the build that another launcher has begun' }
            Start-Sleep 1
        }
    }
}

function Invoke-Maven($log) {
    # Windows PowerShell would otherwise stop at the first line on standard error.
    $ErrorActionPreference = 'Continue'
    $env:MAVEN_OPTS = "-XX:TieredStopAtLevel=1 $env:MAVEN_OPTS"
    Set-Location -LiteralPath $root
    $lines = @(mvn -B -Plauncher -pl cli -am package 2>&1 | ForEach-Object { "$_" })
    [IO.File]::WriteAllLines($log, [string[]] $lines)
    if ($LASTEXITCODE -ne 0) {
        $lines -cmatch 'ERROR|JAVA_HOME' | Select-Object -First 20 | ForEach-Object { [Console]::Error.WriteLine($_) }
        throw "the build failed (it needs a JDK, version 17 or later); the whole log is $log"
    }
}

function Get-Directories($parent, $pattern) {
    if ([IO.Directory]::Exists($parent)) { [IO.Directory]::GetDirectories($parent, $pattern) }
}

function Invoke-Build {
    if (-not (Get-Command mvn -ErrorAction SilentlyContinue)) { throw 'building needs Maven, and mvn is not on PATH' }
    Write-Message 'building; the first time, Maven also fetches the libraries'
    $last = Get-LastBuild
    $next = "build-$([DateTime]::UtcNow.Ticks)"
    [IO.File]::WriteAllText("$state/begun", $next)
    Get-Directories "$root/cli/target" 'atomport-*-bin' | ForEach-Object { [IO.Directory]::Delete($_, $true) }
    Invoke-Maven "$state/build.log"
    $built = Get-Directories (Get-Directories "$root/cli/target" 'atomport-*-bin') 'atomport-*'
    [IO.Directory]::Move($built, "$state/$next")
    [IO.File]::Move("$state/begun", "$state/$next/begun")
    [IO.File]::WriteAllText("$state/current", "$next`r`n")
    # The build before this one may still be running.
    Get-Directories $state 'build-*' | Where-Object { [IO.Path]::GetFileName($_) -notin $last, $next } |
        ForEach-Object { Remove-Item -LiteralPath $_ -Recurse -Force -ErrorAction SilentlyContinue }
}

try {
    if (-not (Test-Current)) {
        $null = [IO.Directory]::CreateDirectory($state)
        $lock = Lock-State
        if (-not (Test-Current)) { Invoke-Build }
        $lock.Dispose()
    }
} catch {
    Write-Message "error: $($_.Exception.Message)"
    exit 3
}
