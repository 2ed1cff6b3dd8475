-- The requests of http-load.sh. Arguments: health, same or different; and the number of the run.
local ROUTE = "/IMX-v5.0.0/svg/str"
local JSON = { ["Content-Type"] = "application/json" }
local SIGNAL = '{"imx_path": "Signal", "properties": {"signalType": "Controlled", "signalPosition": "High",'
  .. ' "hasDangerSign": "True", "name": "102"}}'
local SIGN = '{"imx_path": "Sign", "properties": {"signType": "TextSign", "signText": "#####"}}'
local DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
local VALUES_PER_RUN = 800000

local before, after, fixed, number

-- Five characters are enough to give every request of every run a picture of its own.
local function text(n)
  local result = ""
  for _ = 1, 5 do
    local digit = n % #DIGITS + 1
    result, n = DIGITS:sub(digit, digit) .. result, math.floor(n / #DIGITS)
  end
  return result
end

function init(args)
  number = tonumber(args[2]) * VALUES_PER_RUN
  before, after = wrk.format("POST", ROUTE, JSON, SIGN):match("(.*)#####(.*)")
  fixed = ({ health = wrk.format("GET", "/health"), same = wrk.format("POST", ROUTE, JSON, SIGNAL) })[args[1]]
end

function request()
  number = number + 1
  return fixed or before .. text(number) .. after
end

function done(run, latency)
  local errors = run.errors
  print(string.format("%d %d %.1f %d", run.requests, run.requests / run.duration * 1e6,
    latency:percentile(99) / 1000, errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
